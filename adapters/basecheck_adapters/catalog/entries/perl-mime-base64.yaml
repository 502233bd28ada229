name: perl-mime-base64
version: 3.16
language: Perl
homepage: https://metacpan.org/pod/MIME::Base64
install:
  from: interpreter
  package: perl
specs:
  base64-mime:
    stream: perl perl_mime_base64.pl base64-mime
    call: encode_base64, decode_base64
  base64url-nopad:
    stream: perl perl_mime_base64.pl base64url-nopad
    call: encode_base64url, decode_base64url
promises:
  base64url-nopad:
    aliases: {"+": "-", "/": "_"}
    foreign: ignore
    rejects: no
    source: the manual's account of decode_base64, of which it calls this a variant
    summary: Its manual calls this a variant of its Base64, whose decoder ignores characters outside that alphabet.
reproducer:
  imports: use MIME::Base64 qw(encode_{codec} decode_{codec});
  encode: encode_{codec}({bytes})
  decode: decode_{codec}({bytes})
  specs:
    base64-mime: base64
    base64url-nopad: base64url
