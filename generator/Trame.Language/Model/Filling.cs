namespace Trame.Language.Model;

/// <summary>
/// A number that an encoder fills in, since the size or the count of <paramref name="Measured"/> is <paramref name="Factor"/> times it,
/// plus <paramref name="Offset"/>.
/// </summary>
internal sealed record Filling(Field Number, Field Measured, long Factor, long Offset);
