<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up, and cut down to the elements that the register reads. -->
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:coreData>
      <dcc:uniqueIdentifier>EX-2024-17</dcc:uniqueIdentifier>
      <dcc:endPerformanceDate>2024-03-02</dcc:endPerformanceDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:model>CDG 10</dcc:model>
        <dcc:identifications>
          <dcc:identification><dcc:issuer>customer</dcc:issuer><dcc:value>Inventory 5</dcc:value></dcc:identification>
          <dcc:identification><dcc:issuer>manufacturer</dcc:issuer><dcc:value>D-77</dcc:value></dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory><dcc:contact><dcc:name><dcc:content>Example Institute</dcc:content></dcc:name></dcc:contact></dcc:calibrationLaboratory>
    <dcc:statements><dcc:statement refType="basic_recalibration"><dcc:date>2026-03-02</dcc:date></dcc:statement></dcc:statements>
  </dcc:administrativeData>
  <dcc:measurementResults>
    <dcc:influenceConditions>
      <dcc:influenceCondition>
        <dcc:name><dcc:content>Test gas</dcc:content></dcc:name>
        <dcc:data><dcc:text><dcc:content>Argon, 99.999 %</dcc:content></dcc:text></dcc:data>
      </dcc:influenceCondition>
    </dcc:influenceConditions>
    <dcc:measurementResult>
      <dcc:influenceConditions><dcc:influenceCondition><dcc:status>beforeAdjustment</dcc:status></dcc:influenceCondition></dcc:influenceConditions>
      <dcc:results><dcc:result><dcc:data><dcc:list>
        <dcc:quantity refType="basic_referenceValue">
          <si:realListXMLList><si:valueXMLList>100 1000</si:valueXMLList><si:unitXMLList>\pascal</si:unitXMLList></si:realListXMLList>
        </dcc:quantity>
        <dcc:quantity refType="basic_measuredValue">
          <si:realListXMLList><si:valueXMLList>1.02 10.1</si:valueXMLList><si:unitXMLList>\hecto\pascal</si:unitXMLList></si:realListXMLList>
        </dcc:quantity>
      </dcc:list></dcc:data></dcc:result></dcc:results>
    </dcc:measurementResult>
    <dcc:measurementResult>
      <dcc:influenceConditions><dcc:influenceCondition><dcc:status>afterAdjustment</dcc:status></dcc:influenceCondition></dcc:influenceConditions>
      <dcc:results><dcc:result><dcc:data><dcc:list>
        <dcc:quantity refType="basic_referenceValue">
          <si:hybrid>
            <si:realListXMLList><si:valueXMLList>100 1000</si:valueXMLList><si:unitXMLList>\pascal</si:unitXMLList></si:realListXMLList>
            <si:realListXMLList><si:valueXMLList>1 10</si:valueXMLList><si:unitXMLList>\milli\bar</si:unitXMLList></si:realListXMLList>
          </si:hybrid>
        </dcc:quantity>
        <dcc:quantity refType="basic_measurementError">
          <si:realListXMLList>
            <si:valueXMLList>0.001 -0.01</si:valueXMLList><si:unitXMLList>\hecto\pascal</si:unitXMLList>
            <si:expandedUncXMLList><si:uncertaintyXMLList>0.004</si:uncertaintyXMLList><si:coverageFactorXMLList>2</si:coverageFactorXMLList></si:expandedUncXMLList>
          </si:realListXMLList>
        </dcc:quantity>
      </dcc:list></dcc:data></dcc:result></dcc:results>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
