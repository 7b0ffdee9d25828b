namespace Trame.Descriptors;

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

    /// <summary>
    /// The encoding of a text that has one, such as <c>utf8</c>, or empty. It then takes more characters than <see cref="Alphabet"/> lists.
    /// </summary>
    public string Encoding { get; init; } = "";

    /// <summary>Which <c>oneof</c> of its message a choice belongs to, counted from 0.</summary>
    public int Group { get; init; }

    /// <summary>The value that it takes when none is given, as a user would type it.</summary>
    public string? Default { get; init; }

    /// <summary>Whether it is a password or the like, never to be shown.</summary>
    public bool IsSecret { get; init; }

    /// <summary>Whether it is a setting that only a simulator reads, and so says nothing of a device.</summary>
    public bool IsForSimulator { get; init; }

    /// <summary>Whether it is a number that the host counts, and the device echoes.</summary>
    public bool IsSequence { get; init; }

    /// <summary>Its enum, when <see cref="Kind"/> is <see cref="FieldKind.Enum"/>.</summary>
    public EnumDescriptor? Enum { get; init; }

    /// <summary>Its message, when <see cref="Kind"/> is <see cref="FieldKind.Message"/>.</summary>
    public TypeDescriptor? Message { get; init; }

    /// <summary>Whether it is secret or has a secret somewhere inside.</summary>
    public bool HoldsSecret => IsSecret || Message?.HoldsSecret == true;

    /// <summary>The number after another, which wraps at its bounds.</summary>
    internal decimal After(decimal number) => number < Max ? number + 1 : Min.GetValueOrDefault();
}
