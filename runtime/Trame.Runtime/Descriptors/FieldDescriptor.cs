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

/// <summary>How many values a field holds.</summary>
public enum Presence
{
    /// <summary>One.</summary>
    Required,

    /// <summary>One, or null.</summary>
    Optional,

    /// <summary>A list, as <see cref="IReadOnlyList{T}"/> of <see cref="object"/>.</summary>
    Repeated,

    /// <summary>One when it is the chosen alternative of a <c>oneof</c>, or null.</summary>
    Choice,

    /// <summary>One that follows from other fields, and is ignored when encoding.</summary>
    Computed,
}

/// <summary>A field of a message, or a setting.</summary>
public sealed class FieldDescriptor(string name, FieldKind kind, Presence presence = Presence.Required)
{
    /// <summary>Its name in the spec.</summary>
    public string Name { get; } = name;

    /// <summary>What it holds.</summary>
    public FieldKind Kind { get; } = kind;

    /// <summary>How many values it holds.</summary>
    public Presence Presence { get; } = presence;

    /// <summary>Its doc comment.</summary>
    public string Summary { get; init; } = "";

    /// <summary>The lowest number, or the shortest text or bytes.</summary>
    public decimal? Min { get; init; }

    /// <summary>The highest number, or the longest text or bytes.</summary>
    public decimal? Max { get; init; }

    /// <summary>The distance between two neighbouring numbers, where it is fixed.</summary>
    public decimal? Step { get; init; }

    /// <summary>The fewest elements of a repeated field.</summary>
    public int MinCount { get; init; }

    /// <summary>The most elements of a repeated field.</summary>
    public int MaxCount { get; init; }

    /// <summary>The characters or bytes allowed, as ranges that are each written first, hyphen, last.</summary>
    public string Alphabet { get; init; } = "";

    /// <summary>Which <c>oneof</c> of its message a choice belongs to, counted from 0.</summary>
    public int Group { get; init; }

    /// <summary>The value that it takes when none is given, as a user would type it.</summary>
    public string? Default { get; init; }

    /// <summary>Whether it is a password or the like, never to be shown.</summary>
    public bool IsSecret { get; init; }

    /// <summary>Its enum, when <see cref="Kind"/> is <see cref="FieldKind.Enum"/>.</summary>
    public EnumDescriptor? Enum { get; init; }

    /// <summary>Its message, when <see cref="Kind"/> is <see cref="FieldKind.Message"/>.</summary>
    public TypeDescriptor? Message { get; init; }

    /// <summary>Whether it is secret or has a secret somewhere inside.</summary>
    public bool HoldsSecret => IsSecret || Message?.HoldsSecret == true;
}
