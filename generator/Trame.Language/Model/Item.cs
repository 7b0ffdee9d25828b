namespace Trame.Language.Model;

/// <summary>A part of a layout.</summary>
internal abstract record Item
{
    public string? Clause { get; init; }

    /// <summary>The fields that it gives its message, in order.</summary>
    public virtual IEnumerable<Field> Fields => [];
}
