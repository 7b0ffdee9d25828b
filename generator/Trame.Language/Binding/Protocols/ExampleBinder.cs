using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds examples. Whether their bytes agree with their values is for the generated codec to show.</summary>
internal sealed class ExampleBinder(Module module)
{
    private readonly NameScope _names = new(module);
    private readonly ExampleValueBinder _values = new(module);

    public Seq<ExampleModel> BindAll() => module.All<ExampleDeclaration>().Select(Bind).OfType<ExampleModel>().ToSeq();

    private ExampleModel? Bind(ExampleDeclaration syntax)
    {
        string name = _names.Declare(syntax.Name, NameKind.Example);
        var options = new OptionReader(syntax.Options, module.Constants);
        string? clause = options.Clause;
        bool isDestructive = options.Word("effect", "destructive") is not null;
        options.Finish("an example");

        // In one that has no claim, the word that was read as its type may be a claim's, as in { wire "A"; }.
        bool namesType = syntax.Claims.Count > 0 || syntax.Value is not null;
        MessageSymbol? type = namesType && syntax.Type is not null ? module.Types.FindMessage(syntax.Type) : null;
        Seq<ExampleLine> lines = syntax.Claims.Select(claim => BindClaim(claim, type)).ToSeq();
        if (type is null)
        {
            module.Constants.NoteUses(syntax);
            return null;
        }

        Constant value = syntax.Value is null ? new NoneConstant() : _values.BindMessage(type.Model, syntax.Value);
        return new ExampleModel(name, syntax.Doc, clause ?? type.Model.Clause, type.Model.Ref, value, lines)
        {
            IsDestructive = isDestructive,
        };
    }

    private ExampleLine BindClaim(ClaimSyntax claim, MessageSymbol? type)
    {
        string? bytes = module.Constants.Bytes(claim.Bytes);
        if (bytes is not null && claim.Kind != Claim.Rejects && type is { IsBroken: false })
        {
            CheckLength(bytes.Length, type, claim.Bytes.Span);
        }

        return new ExampleLine(claim.Kind, bytes ?? "", SourceLine.Of(claim.Keyword.Span));
    }

    private void CheckLength(int length, MessageSymbol type, SourceSpan place)
    {
        if (length < type.Shape.Min || length > type.Shape.Max)
        {
            string given = Printable.Amount(length, length, "byte");
            string possible = Printable.Amount(type.Shape.Min, type.Shape.Max, "byte");
            module.Reporter.Report(DiagnosticKinds.BadExample, place, $"This has {given}, and {type.Model.Ref.Name} has {possible}.");
        }
    }
}
