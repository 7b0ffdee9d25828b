namespace Trame.Codecs;

internal enum EvidenceKind : byte
{
    Byte,
    Value,
    Checksum,
    Count,
    NotYet,
    End,
}
