namespace Trame.Language.Model;

/// <summary>The number of elements of the repeated field at <paramref name="Target"/>.</summary>
internal sealed record CountItem(NumberCodec Codec, int Target) : Item;
