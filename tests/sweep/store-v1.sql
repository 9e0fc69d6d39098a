BEGIN TRANSACTION;
CREATE TABLE about (format TEXT NOT NULL, version INTEGER NOT NULL, parameters TEXT NOT NULL);
INSERT INTO "about" VALUES('ringproof-sweep-store',1,'{"capacities": [3], "vertices": 5}');
CREATE TABLE shards (capacity INTEGER, first INTEGER, tally TEXT NOT NULL, seal TEXT NOT NULL, PRIMARY KEY (capacity, first)) WITHOUT ROWID;
INSERT INTO "shards" VALUES(3,0,'{"graphs": 32, "records": {"max_load": [26, "DJ{", "13/9"], "max_ratio": [30, "Df{", "11/9"]}, "violations": {}}','fd0120466a8bf4f1c0a8f1801eb45fdc0fe87e6ccc4b9e49e444c4414a013ac1');
INSERT INTO "shards" VALUES(3,32,'{"graphs": 2, "records": {"max_load": [33, "D~{", "13/9"], "max_ratio": [32, "Dn{", "11/10"]}, "violations": {}}','762d38b45ad85b7d43182d3ee58abd476bfe816c94dc9273e61069e1a135d248');
COMMIT;
