namespace Trame.Language.Model;

/// <summary>The number of bytes in a range, plus <paramref name="Adjust"/>.</summary>
internal sealed record LengthItem(NumberCodec Codec, ItemRange Range, int Adjust, SizedItem? Sized) : MeasureItem(Codec);
