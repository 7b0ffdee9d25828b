namespace Trame.Language.Model;

/// <summary>Bytes that are written as filler and read as anything.</summary>
internal sealed record ReservedItem(int Size, char Filler) : Item;
