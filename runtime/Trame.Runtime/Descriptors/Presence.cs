namespace Trame.Descriptors;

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
