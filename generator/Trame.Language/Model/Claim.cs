namespace Trame.Language.Model;

/// <summary>What an example says of some bytes: that they are its wire form, that they decode to it, or that they do not decode.</summary>
internal enum Claim
{
    Wire,
    Accepts,
    Rejects,
}
