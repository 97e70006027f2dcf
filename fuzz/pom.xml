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

  <artifactId>fuzz</artifactId>
  <description>Fuzz targets for the parsers.</description>

  <dependencies>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>pga-machine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>plugin-notations</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>meadow-finite</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>meadow-signed</artifactId>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
