namespace Trame.Language.Binding.Shapes;

/// <summary>How closely a search looks at values.</summary>
internal enum Sight
{
    /// <summary>Any bytes of the right form.</summary>
    Form,

    /// <summary>Only the values that are allowed.</summary>
    Values,

    /// <summary>What a decoder has not refused yet, and so would wait for the rest of.</summary>
    Pending,
}
