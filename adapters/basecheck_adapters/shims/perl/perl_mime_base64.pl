# The only shim in Perl, so it speaks the stream protocol itself.
use strict;
use warnings;
use MIME::Base64 qw(encode_base64 decode_base64 encode_base64url decode_base64url);

my %variants = (
    "base64-mime"     => {encode => \&encode_base64,    decode => \&decode_base64},
    "base64url-nopad" => {encode => \&encode_base64url, decode => \&decode_base64url},
);
my $operations = $variants{$ARGV[0]};

$| = 1;
print "basecheck 1 version=$MIME::Base64::VERSION stress=memory operations=encode,decode\n";
while (my $line = <STDIN>) {
    my ($id, undef, $name, $hex) = split " ", $line;
    next unless defined $hex;
    my $call = $operations->{$name};
    if ($name eq "memory") {
        print "$id ok -\n";
    } elsif (!$call) {
        print "$id skip the operation is not offered\n";
    } elsif (defined(my $result = eval { $call->($hex eq "-" ? "" : pack("H*", $hex)) })) {
        print "$id ok ", length $result ? unpack("H*", $result) : "-", "\n";
    } else {
        print "$id reject ", join(" ", split(" ", $@)), "\n";
    }
}
