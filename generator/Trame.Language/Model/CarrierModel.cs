namespace Trame.Language.Model;

internal sealed record CarrierModel(TypeRef Frame, string Field);
