<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.restock</groupId>
    <artifactId>restock-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>planner-io</artifactId>
  <description>Reads histories and items; writes tables, ERP files and reports.</description>

  <properties>
    <module.name>dev.restock.io</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>planner</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-toml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal</artifactId>
      <version>3.29.0</version>
    </dependency>
    <dependency>
      <groupId>gg.jte</groupId>
      <artifactId>jte-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>normal-mixture</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>distribution-free</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>em-estimator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>demand-families</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>crashing-costs</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>gg.jte</groupId>
        <artifactId>jte-maven-plugin</artifactId>
        <version>${jte.version}</version>
        <configuration>
          <sourceDirectory>${project.basedir}/src/main/jte</sourceDirectory>
          <contentType>Html</contentType>
          <!-- In the report's own package, so that what a template reads need not be public. -->
          <packageName>dev.restock.io.report</packageName>
          <trimControlStructures>true</trimControlStructures>
        </configuration>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
