namespace Trame.Language.Model;

/// <summary>The field of a frame in which requests or answers travel, when they are not frames themselves.</summary>
internal sealed record CarrierModel(TypeRef Frame, string Field);
