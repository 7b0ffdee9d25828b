namespace Trame.Privacy;

/// <summary>What one hidden byte is: a character of a secret, or a part of a checksum or of something withheld.</summary>
internal sealed record Hole(string Name, int Index = 0, int SecretLength = 0);
