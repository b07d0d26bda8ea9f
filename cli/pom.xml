<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.restock</groupId>
    <artifactId>restock-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cli</artifactId>
  <description>The restock command and its archive.</description>

  <properties>
    <module.name>dev.restock.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>planner-io</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>normal-mixture</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>distribution-free</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>em-estimator</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>demand-families</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.restock</groupId>
      <artifactId>crashing-costs</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The launcher in the root folder names a folder for its own copy of the jars. -->
    <profile>
      <id>launcher</id>
      <activation>
        <property>
          <name>launcher.lib</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>launcher-jar</id>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <classifier>launcher</classifier>
                  <outputDirectory>${launcher.lib}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <id>launcher-libraries</id>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${launcher.lib}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
