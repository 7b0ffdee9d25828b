namespace Trame.Generator.Emit.Values;

/// <summary>The runtime's enum of this name.</summary>
internal enum FieldKind
{
    Number,
    Real,
    Flag,
    Text,
    Bytes,
    Date,
    Time,
    DateTime,
    Enum,
    Message,
    Duration,
}
