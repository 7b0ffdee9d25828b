namespace Trame.Language.Model;

internal sealed record ExampleLine(string Claim, string Bytes, SourceLine Source);
