<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>install</id>
  <formats><format>zip</format><format>tar.gz</format></formats>
  <files>
    <file><source>target/kerf.jar</source><outputDirectory>lib</outputDirectory><fileMode>0644</fileMode></file>
    <file><source>src/dist/jit.json</source><outputDirectory>lib</outputDirectory><fileMode>0644</fileMode></file>
    <file><source>src/dist/kerf</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>src/dist/kerf.cmd</source><outputDirectory>bin</outputDirectory><lineEnding>dos</lineEnding></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>.</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>assets/**</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
