namespace Trame.Language.Binding.Shapes;

internal enum Wrapping
{
    /// <summary>A named type used here: its conflicts with what follows are blamed on the field that uses it.</summary>
    Nested,

    /// <summary>A named type that finds its own end whatever follows.</summary>
    Closed,

    /// <summary>Its end is known before it is decoded.</summary>
    Bounded,

    /// <summary>It ends at the first byte that is not of its alphabet.</summary>
    Region,
}
