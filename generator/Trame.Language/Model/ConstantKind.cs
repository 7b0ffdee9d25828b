namespace Trame.Language.Model;

internal enum ConstantKind
{
    None,
    Number,
    Real,
    Flag,
    Text,
    Bytes,
    Duration,
    Date,
    Time,
    DateTime,
    List,

    /// <summary>The text is the enum's descriptor, and the one part is the member's value.</summary>
    Member,

    /// <summary>The text is the type's descriptor, and the parts are its fields' values.</summary>
    Message,

    /// <summary>The text is the type's descriptor.</summary>
    Type,
}
