namespace Trame.Language.Model;

internal enum Layout
{
    /// <summary>Items in their order, in bytes whose end something else gives.</summary>
    Message,

    /// <summary>Items in their order, which show their own end in a stream.</summary>
    Frame,

    /// <summary>Items between separators, some of which may come in any order.</summary>
    Words,
}
