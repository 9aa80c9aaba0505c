# The image of the driver and the executors. Build it on the folder that holds the jar: job/target, or lib in the archive.
#   docker build -f submit/kubernetes/Dockerfile -t REGISTRY/carerota:0.1.0 job/target
ARG SPARK_IMAGE=apache/spark:3.5.9-scala2.12-java17-ubuntu
FROM ${SPARK_IMAGE}

COPY carerota.jar /opt/carerota/carerota.jar
