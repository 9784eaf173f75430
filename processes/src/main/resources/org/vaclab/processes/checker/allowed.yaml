# Every XML element that a diagram or a table may have, with its attributes and the elements inside it.
# "name=a|b" allows only those values. "name=$" allows an expression, and "text=$" one as the element's text.
# A word that starts with @ stands for one of the groups.

groups:
  described: id bpmn:documentation
  extended: "@described name bpmn:extensionElements camunda:modelerTemplate camunda:modelerTemplateVersion camunda:modelerTemplateIcon"
  node: >-
    @extended bpmn:incoming bpmn:outgoing camunda:asyncBefore=false camunda:asyncAfter=false camunda:async=false
    camunda:exclusive=true|false
  activity: "@node bpmn:multiInstanceLoopCharacteristics isForCompensation=false startQuantity=1 completionQuantity=1"
  artifacts: bpmn:textAnnotation bpmn:association bpmn:group
  scope: >-
    @artifacts bpmn:laneSet bpmn:sequenceFlow bpmn:startEvent bpmn:endEvent bpmn:boundaryEvent
    bpmn:intermediateCatchEvent bpmn:intermediateThrowEvent bpmn:exclusiveGateway bpmn:parallelGateway
    bpmn:inclusiveGateway bpmn:serviceTask bpmn:userTask bpmn:businessRuleTask bpmn:callActivity bpmn:subProcess
  formula: id xsi:type text=$
  mapping: source sourceExpression=$ target variables=all local=false
  saved: id name exporter exporterVersion modeler:executionPlatform modeler:executionPlatformVersion camunda:diagramRelationId xsi:schemaLocation
  coloured: bioc:stroke bioc:fill color:background-color color:border-color

elements:
  bpmn:definitions: >-
    @saved targetNamespace expressionLanguage=http://www.w3.org/1999/XPath typeLanguage=http://www.w3.org/2001/XMLSchema
    bpmn:process bpmn:collaboration bpmn:error bpmn:category bpmn:message bpmn:signal bpmn:escalation bpmndi:BPMNDiagram
  bpmn:process: >-
    @extended @scope isExecutable=true isClosed processType camunda:historyTimeToLive camunda:versionTag
    camunda:isStartableInTasklist=true|false
  bpmn:collaboration: "@described @artifacts name bpmn:participant"
  bpmn:participant: "@described name processRef"
  bpmn:laneSet: id name bpmn:lane
  bpmn:childLaneSet: id name xsi:type bpmn:lane
  bpmn:lane: "@described name bpmn:flowNodeRef bpmn:childLaneSet"
  bpmn:flowNodeRef: text
  bpmn:documentation: id textFormat text
  bpmn:textAnnotation: "@described textFormat bpmn:text"
  bpmn:text: text
  bpmn:association: "@described sourceRef targetRef associationDirection"
  bpmn:group: "@described categoryValueRef"
  bpmn:category: id name bpmn:categoryValue
  bpmn:categoryValue: id value
  bpmn:error: id name errorCode camunda:errorMessage
  # A modeler leaves these three behind when their events are deleted.
  bpmn:message: id name
  bpmn:signal: id name
  bpmn:escalation: id name escalationCode
  bpmn:incoming: text
  bpmn:outgoing: text
  bpmn:sequenceFlow: "@extended sourceRef targetRef isImmediate bpmn:conditionExpression"
  bpmn:conditionExpression: "@formula"
  bpmn:startEvent: >-
    @node isInterrupting camunda:formRef camunda:formRefBinding=deployment bpmn:timerEventDefinition
    bpmn:errorEventDefinition
  bpmn:endEvent: "@node bpmn:errorEventDefinition bpmn:terminateEventDefinition"
  bpmn:boundaryEvent: "@node attachedToRef cancelActivity bpmn:timerEventDefinition bpmn:errorEventDefinition"
  bpmn:intermediateCatchEvent: "@node bpmn:timerEventDefinition bpmn:linkEventDefinition"
  bpmn:intermediateThrowEvent: "@node bpmn:linkEventDefinition"
  bpmn:timerEventDefinition: id bpmn:timeDuration
  bpmn:timeDuration: "@formula"
  bpmn:errorEventDefinition: id errorRef camunda:errorCodeVariable camunda:errorMessageVariable
  bpmn:terminateEventDefinition: id
  bpmn:linkEventDefinition: id name
  bpmn:exclusiveGateway: "@node default gatewayDirection"
  bpmn:inclusiveGateway: "@node default gatewayDirection"
  bpmn:parallelGateway: "@node gatewayDirection"
  bpmn:serviceTask: "@activity implementation camunda:type=external camunda:topic"
  bpmn:userTask: "@activity implementation name=$ camunda:candidateGroups camunda:formRef camunda:formRefBinding=deployment camunda:priority"
  bpmn:businessRuleTask: >-
    @activity camunda:decisionRef camunda:decisionRefBinding=deployment camunda:resultVariable
    camunda:mapDecisionResult=singleEntry|singleResult|collectEntries|resultList
  bpmn:callActivity: "@activity calledElement camunda:calledElementBinding=deployment"
  bpmn:subProcess: "@activity @scope triggeredByEvent=true|false"
  bpmn:multiInstanceLoopCharacteristics: >-
    id isSequential=true|false camunda:collection=$ camunda:elementVariable bpmn:loopCardinality
    bpmn:completionCondition camunda:asyncBefore=false camunda:asyncAfter=false camunda:exclusive=true|false
  bpmn:loopCardinality: "@formula"
  bpmn:completionCondition: "@formula"
  bpmn:extensionElements: camunda:inputOutput camunda:properties camunda:in camunda:out
  camunda:inputOutput: camunda:inputParameter camunda:outputParameter
  camunda:inputParameter: name text=$
  camunda:outputParameter: name text=$
  camunda:properties: camunda:property
  camunda:property: id name value
  camunda:in: "@mapping businessKey=#{execution.processBusinessKey}|${execution.processBusinessKey}"
  camunda:out: "@mapping"
  bpmndi:BPMNDiagram: id name bpmndi:BPMNPlane
  bpmndi:BPMNPlane: id bpmnElement bpmndi:BPMNShape bpmndi:BPMNEdge
  bpmndi:BPMNShape: "@coloured id bpmnElement isExpanded isHorizontal isMarkerVisible dc:Bounds bpmndi:BPMNLabel"
  bpmndi:BPMNEdge: "@coloured id bpmnElement sourceElement targetElement di:waypoint bpmndi:BPMNLabel"
  bpmndi:BPMNLabel: id color:color dc:Bounds
  dc:Bounds: x y width height
  di:waypoint: x y xsi:type

  dmn:definitions: "@saved namespace dmn:description dmn:decision dmn:inputData dmn:textAnnotation dmn:association dmndi:DMNDI"
  dmn:decision: >-
    id name camunda:historyTimeToLive camunda:versionTag dmn:description dmn:variable dmn:informationRequirement
    dmn:decisionTable
  dmn:inputData: id name dmn:description dmn:variable
  dmn:variable: id name typeRef
  dmn:informationRequirement: id dmn:requiredInput
  dmn:requiredInput: href
  dmn:textAnnotation: id dmn:text
  dmn:association: id dmn:sourceRef dmn:targetRef
  dmn:sourceRef: href
  dmn:targetRef: href
  dmn:description: text
  dmn:decisionTable: id hitPolicy=UNIQUE|FIRST|ANY|COLLECT biodi:annotationsWidth dmn:input dmn:output dmn:rule
  dmn:input: id label camunda:inputVariable biodi:width dmn:description dmn:inputExpression dmn:inputValues
  dmn:inputExpression: id typeRef=string|boolean|integer|long|double expressionLanguage=feel dmn:text
  dmn:inputValues: id dmn:text
  dmn:output: id label name typeRef=string|boolean|integer|long|double biodi:width dmn:description dmn:outputValues
  dmn:outputValues: id dmn:text
  dmn:rule: id dmn:description dmn:inputEntry dmn:outputEntry
  dmn:inputEntry: id expressionLanguage=feel dmn:description dmn:text
  dmn:outputEntry: id expressionLanguage=feel dmn:description dmn:text
  dmn:text: text
  dmndi:DMNDI: dmndi:DMNDiagram
  dmndi:DMNDiagram: id name dmndi:DMNShape dmndi:DMNEdge
  dmndi:DMNShape: id dmnElementRef dc:Bounds
  dmndi:DMNEdge: id dmnElementRef di:waypoint

# Why some of the rest is refused. The first pattern that matches the element's or attribute's name speaks.
reasons:
  "zeebe:.*": is for Camunda 8; draw the file as a Camunda 7 one
  "bpmn:(task|manualTask)": would be passed over with nothing done; choose a step from the catalogue, or a person's task
  ".*([sS]cript.*|Listener|:class|[dD]elegateExpression|:expression|connector|:field|Mapping.*|:resource)|(expressionL|l)anguage": could run code on the server; use a step from the catalogue
  "camunda:(async.*|failedJobRetryTimeCycle|jobPriority)": needs the engine's job executor, which this server does not run; clear the asynchronous continuation
  "bpmn:time(Date|Cycle)": cannot follow a rig's clock; give the timer a duration, such as PT10M
  "camunda:.*(Binding|Version|VersionTag|TenantId)": would let a run mix releases; set the binding to deployment
  "bpmn:standardLoopCharacteristics": is ignored by the engine; draw the loop with a gateway, or use a multi-instance marker
  "bpmn:(message|signal).*|bpmn:(send|receive)Task": would reach beyond one run; use a step or a person's task
  "camunda:(formKey|formData)": is a kind of form that the server cannot check; use a Camunda Form by its id
  "camunda:(assignee|candidateUsers)": names a person; give the candidate group operator or quality-manager
  "camunda:(list|map)": is not text; give the value as text
  "dmn:(literalExpression|context|invocation|businessKnowledgeModel|requiredKnowledge)": could run code on the server; use a decision table
