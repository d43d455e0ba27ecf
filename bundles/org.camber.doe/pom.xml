<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camber</groupId>
    <artifactId>camber</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.camber.doe</artifactId>
  <name>Camber Designs and Optimisation</name>
  <properties><camber.jvm>-XX:+UseParallelGC</camber.jvm></properties>
  <dependencies>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.core</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.effects</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.solver</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.reference</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.io</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
