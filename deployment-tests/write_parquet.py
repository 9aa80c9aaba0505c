"""Run by spark-submit: writes a folder of CSV tables as Spark's own Parquet, with its types and in several parts."""

import sys
from pathlib import Path

from pyspark.sql import SparkSession

source, target = map(Path, sys.argv[1:])
session = SparkSession.builder.getOrCreate()
for name in ("visits", "caregivers"):
    table = session.read.csv(str(source / f"{name}.csv"), header=True)
    for column, kind in {"minutes": "int", "staff": "long", "lat": "double", "pay": "decimal(5,3)"}.items():
        if column in table.columns:
            table = table.withColumn(column, table[column].cast(kind))
    writer = table.repartition(2).write
    if name == "visits":
        writer = writer.partitionBy("day")
    writer.parquet(str(target / f"{name}.parquet"))
