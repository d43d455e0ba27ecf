<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camber</groupId>
    <artifactId>camber</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.camber.solver</artifactId>
  <name>Camber Solver</name>
  <properties>
    <camber.jvm>-XX:+UseParallelGC</camber.jvm>
    <!-- The other modules wait for this one, so its tests take both cores. -->
    <forkCount>2</forkCount>
  </properties>
  <dependencies>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.core</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.effects</artifactId></dependency>
    <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId></dependency>
  </dependencies>
</project>
