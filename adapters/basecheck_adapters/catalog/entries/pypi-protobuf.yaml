name: pypi-protobuf
version: 7.37.1
language: Python
homepage: https://github.com/protocolbuffers/protobuf
install:
  from: pypi
  package: protobuf
  provides: google.protobuf
specs:
  base64-protojson:
    encode: pypi_protobuf:encode
    decode: pypi_protobuf:decode
    text-type: str
    call: json_format.MessageToJson, json_format.Parse, on a BytesValue
reproducer:
  imports: |
    import json
    from google.protobuf import json_format, wrappers_pb2
  encode: json.loads(json_format.MessageToJson(wrappers_pb2.BytesValue(value={input})))
  decode: json_format.Parse(json.dumps({string}), wrappers_pb2.BytesValue()).value
