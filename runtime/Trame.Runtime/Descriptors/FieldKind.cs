namespace Trame.Descriptors;

/// <summary>What a field holds, and so which type stands for it in a <see cref="MessageValue"/>.</summary>
public enum FieldKind
{
    /// <summary>A <see cref="decimal"/>.</summary>
    Number,

    /// <summary>A <see cref="double"/>.</summary>
    Real,

    /// <summary>A <see cref="bool"/>.</summary>
    Flag,

    /// <summary>A <see cref="string"/>.</summary>
    Text,

    /// <summary>A <see cref="ByteString"/>.</summary>
    Bytes,

    /// <summary>A <see cref="DateOnly"/>.</summary>
    Date,

    /// <summary>A <see cref="TimeOnly"/>.</summary>
    Time,

    /// <summary>A <see cref="System.DateTime"/>.</summary>
    DateTime,

    /// <summary>An <see cref="EnumMember"/>.</summary>
    Enum,

    /// <summary>A <see cref="MessageValue"/>.</summary>
    Message,

    /// <summary>A <see cref="TimeSpan"/>. Only settings have this kind.</summary>
    Duration,
}
