<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.meadowbench</groupId>
    <artifactId>meadowbench-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>pga-core</artifactId>
  <packaging>pom</packaging>
  <description>Syntax, threads and the machine as one dependency, of type pom.</description>

  <dependencies>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>pga-syntax</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>pga-threads</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>pga-machine</artifactId>
    </dependency>
  </dependencies>
</project>
