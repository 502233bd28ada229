name: go-protojson
version: 1.36.12
language: Go
homepage: https://github.com/protocolbuffers/protobuf-go
install:
  from: go
  package: google.golang.org/protobuf
specs:
  base64-protojson:
    stream: ./shim
    call: protojson.Marshal and Unmarshal, of a wrapperspb.BytesValue
reproducer:
  imports: |
    import "encoding/json"
    import "google.golang.org/protobuf/encoding/protojson"
    import "google.golang.org/protobuf/types/known/wrapperspb"
  encode: |
    var text string
    document, _ := protojson.Marshal(wrapperspb.Bytes({bytes}))
    json.Unmarshal(document, &text)
    text
  decode: |
    var message wrapperspb.BytesValue
    document, _ := json.Marshal({string})
    refusal := protojson.Unmarshal(document, &message)
    message.GetValue(), refusal
