namespace Trame.Conformance.Running;

/// <summary>Exactly these bytes.</summary>
internal sealed record TextPattern(string Text) : Pattern
{
    public override string ToString() => Wording.Quote(Text);
}
