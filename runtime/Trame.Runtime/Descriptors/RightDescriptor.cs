namespace Trame.Descriptors;

/// <summary>A row of a protocol's table of access rights.</summary>
public sealed class RightDescriptor(string name)
{
    /// <summary>Its name in the spec.</summary>
    public string Name { get; } = name;

    /// <summary>Its doc comment.</summary>
    public string Summary { get; init; } = "";

    /// <summary>The clause that grants it, or empty.</summary>
    public string Clause { get; init; } = "";

    /// <summary>The roles that may read, or null when there is nothing to read.</summary>
    public IReadOnlyList<string>? Readers { get; init; }

    /// <summary>The roles that may write, or null when there is nothing to write.</summary>
    public IReadOnlyList<string>? Writers { get; init; }

    /// <summary>Whether what is written is common to all users, and not private to the writer.</summary>
    public bool IsCommon { get; init; }

    /// <summary>Whether one read may ask for every user's value.</summary>
    public bool AllowsJoker { get; init; }

    /// <summary>What the spec attaches to it with <c>let</c>, for its scenarios.</summary>
    public IReadOnlyDictionary<string, object> Attributes { get; init; } = new Dictionary<string, object>();
}
