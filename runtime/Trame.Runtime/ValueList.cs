namespace Trame;

/// <summary>Makes a <see cref="ValueList{T}"/>.</summary>
public static class ValueList
{
    /// <summary>Copies items. A collection expression calls this.</summary>
    public static ValueList<T> Create<T>(ReadOnlySpan<T> items) => new(items.ToArray());

    /// <summary>Copies items; null is none.</summary>
    public static ValueList<T> From<T>(IEnumerable<T>? items) => items is null ? default : new([.. items]);
}
