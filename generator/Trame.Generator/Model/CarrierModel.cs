namespace Trame.Generator.Model;

internal sealed record CarrierModel(TypeRef Frame, string Field);
