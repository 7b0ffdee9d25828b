namespace Trame.Language.Model;

/// <summary>A transform of bytes, with the byte that it adds or combines.</summary>
internal sealed record Rewriting(Transform Transform, int Operand);
