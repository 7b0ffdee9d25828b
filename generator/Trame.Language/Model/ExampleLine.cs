namespace Trame.Language.Model;

/// <summary>What an example says of some bytes, which are held one in each character.</summary>
internal sealed record ExampleLine(Claim Claim, string Bytes, SourceLine Source);
