namespace Trame.Language.Model;

internal sealed record ExampleLine(Claim Claim, string Bytes, SourceLine Source);
