using Trame.Conformance.Formats;
using Trame.Faults;

namespace Trame.Conformance.Steps;

/// <summary>Exactly these bytes, as text with a character for each.</summary>
internal sealed record TextPattern(string Text) : Pattern
{
    public ByteString Bytes => ByteString.FromText(Text);

    public override Phrase Describe() => Phrase.Verbatim(Keywords.Quote(Text));
}
