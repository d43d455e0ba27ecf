<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camber</groupId>
    <artifactId>camber</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.camber.project</artifactId>
  <name>Camber Projects</name>
  <dependencies>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.core</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.effects</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.solver</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.reference</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.io</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.doe</artifactId></dependency>
  </dependencies>
</project>
