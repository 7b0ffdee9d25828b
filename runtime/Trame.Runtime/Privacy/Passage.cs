using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>Bytes that one side sent in one go.</summary>
/// <param name="From">The side, or <see cref="Sender.Either"/> for what did not go over the line.</param>
/// <param name="Bytes">The bytes.</param>
/// <param name="IsWithheld">Whether they may hold secrets that could not be picked out.</param>
internal sealed record Passage(Sender From, ByteString Bytes, bool IsWithheld = false);
