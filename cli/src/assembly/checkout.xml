<?xml version="1.0" encoding="UTF-8"?>
<!-- The installation in target/meadow that the checkout's launcher runs. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>checkout</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>runtime.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
