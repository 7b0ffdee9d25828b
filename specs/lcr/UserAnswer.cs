namespace Trame.Specs.Lcr;

/// <summary>What one user's UMT answers to a read for every user.</summary>
internal readonly record struct UserAnswer(string User, ByteString Data);
