import type { MethodDefinition, ServiceDefinition } from '@grpc/grpc-js';
import { parse, type Type } from 'protobufjs';

// The part of Terraform's plugin protocol 6 that this provider uses.
const DEFINITION = `
syntax = "proto3";
package tfplugin6;

message Empty {}
message DynamicValue { bytes msgpack = 1; bytes json = 2; }
message RawState { bytes json = 1; }
message PathStep { oneof selector { string attribute_name = 1; string key = 2; int64 index = 3; } }
message AttributePath { repeated PathStep steps = 1; }
message Diagnostic {
  enum Severity { INVALID = 0; ERROR = 1; WARNING = 2; }
  Severity severity = 1; string summary = 2; string detail = 3; AttributePath attribute = 4;
}

message Schema { int64 version = 1; Block block = 2; }
message Block { repeated Attribute attributes = 2; string description = 4; }
message Attribute {
  string name = 1; bytes type = 2; string description = 3;
  bool required = 4; bool optional = 5; bool computed = 6; bool sensitive = 7; NestedType nested_type = 10;
}
message NestedType {
  enum Nesting { INVALID = 0; SINGLE = 1; LIST = 2; SET = 3; MAP = 4; }
  repeated Attribute attributes = 1; Nesting nesting = 3;
}
message Capabilities { bool plan_destroy = 1; bool get_provider_schema_optional = 2; }
message SchemaResponse {
  Schema provider = 1; map<string, Schema> resources = 2; map<string, Schema> data_sources = 3;
  repeated Diagnostic diagnostics = 4; Capabilities capabilities = 6;
}

message ValidateProviderRequest { DynamicValue config = 1; }
message ValidateProviderResponse { repeated Diagnostic diagnostics = 2; }
message ConfigureRequest { DynamicValue config = 2; }
message ConfigRequest { string type_name = 1; DynamicValue config = 2; }
message DiagnosticsResponse { repeated Diagnostic diagnostics = 1; }
message StateResponse { DynamicValue state = 1; repeated Diagnostic diagnostics = 2; bytes memo = 3; }
message UpgradeRequest { string type_name = 1; int64 version = 2; RawState state = 3; }
message Instance { string type_name = 1; DynamicValue state = 2; bytes memo = 3; }
message PlanRequest { string type_name = 1; DynamicValue prior = 2; DynamicValue config = 4; bytes memo = 5; }
message PlanResponse { DynamicValue state = 1; bytes memo = 3; repeated Diagnostic diagnostics = 4; }
message ApplyRequest { string type_name = 1; DynamicValue prior = 2; DynamicValue planned = 3; bytes memo = 5; }
message ApplyResponse { DynamicValue state = 1; bytes memo = 2; repeated Diagnostic diagnostics = 3; }
message ImportRequest { string type_name = 1; string id = 2; }
message ImportResponse { repeated Instance resources = 1; repeated Diagnostic diagnostics = 2; }

service Provider {
  rpc GetProviderSchema(Empty) returns (SchemaResponse);
  rpc GetResourceIdentitySchemas(Empty) returns (Empty);
  rpc ValidateProviderConfig(ValidateProviderRequest) returns (ValidateProviderResponse);
  rpc ValidateResourceConfig(ConfigRequest) returns (DiagnosticsResponse);
  rpc ValidateDataResourceConfig(ConfigRequest) returns (DiagnosticsResponse);
  rpc ConfigureProvider(ConfigureRequest) returns (DiagnosticsResponse);
  rpc UpgradeResourceState(UpgradeRequest) returns (StateResponse);
  rpc ReadResource(Instance) returns (StateResponse);
  rpc PlanResourceChange(PlanRequest) returns (PlanResponse);
  rpc ApplyResourceChange(ApplyRequest) returns (ApplyResponse);
  rpc ImportResourceState(ImportRequest) returns (ImportResponse);
  rpc ReadDataSource(ConfigRequest) returns (StateResponse);
  rpc StopProvider(Empty) returns (Empty);
}`;

const { root } = parse(DEFINITION);

function method(path: string, request: Type, response: Type): MethodDefinition<object, object> {
  const write = (type: Type, value: object): Buffer => Buffer.from(type.encode(type.fromObject(value)).finish());
  const read = (type: Type, bytes: Buffer): object =>
    type.toObject(type.decode(bytes), { longs: Number, enums: String });
  return {
    path,
    requestStream: false,
    responseStream: false,
    requestSerialize: (value) => write(request, value),
    requestDeserialize: (bytes) => read(request, bytes),
    responseSerialize: (value) => write(response, value),
    responseDeserialize: (bytes) => read(response, bytes),
  };
}

export const SERVICE: ServiceDefinition = Object.fromEntries([
  ...root
    .lookupService('Provider')
    .methodsArray.map(({ name, requestType, responseType }) => [
      name,
      method(`/tfplugin6.Provider/${name}`, root.lookupType(requestType), root.lookupType(responseType)),
    ]),
  // Unanswered, this costs Terraform two seconds at each start.
  ['Shutdown', method('/plugin.GRPCController/Shutdown', root.lookupType('Empty'), root.lookupType('Empty'))],
]);
