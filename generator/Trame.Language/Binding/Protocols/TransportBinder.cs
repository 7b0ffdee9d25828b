using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds the options that say how requests and answers travel.</summary>
internal sealed class TransportBinder(Module module, Seq<SettingModel> settings)
{
    public Transport Bind()
    {
        var watch = new ErrorWatch(module.Reporter);
        bool hasCustomProcedure = module.Options.Flag(Transport.CustomProcedureOption);
        bool mayHaveCustomProcedure = hasCustomProcedure || watch.SawError || MayBeHidden(Transport.CustomProcedureOption);

        // The default procedure fills a request's carrier from the settings.
        Expression? requestCarrier = module.Options[Transport.RequestCarrierOption];
        Expression? answerCarrier = module.Options[Transport.AnswerCarrierOption];
        CarrierModel? requests = Carrier(requestCarrier, needsSettings: !mayHaveCustomProcedure);
        CarrierModel? answers = Carrier(answerCarrier, needsSettings: false);
        return new Transport(hasCustomProcedure, requests, answers)
        {
            RequestsTravelAlone = !mayHaveCustomProcedure && requestCarrier is null && !MayBeHidden(Transport.RequestCarrierOption),
            AnswersTravelAlone = !mayHaveCustomProcedure && answerCarrier is null && !MayBeHidden(Transport.AnswerCarrierOption),
            NeedsSpelledOutcomes = !mayHaveCustomProcedure,
        };
    }

    private static bool Fits(SettingModel setting, Codec codec) =>
        codec switch
        {
            _ when setting.Kind == SettingKind.Broken => true,
            NumberCodec => setting.Kind == SettingKind.Number,
            TextCodec { IsBytes: false } => setting.Kind == SettingKind.Text,
            EnumCodec member => setting.Enum == member.Enum,
            MessageCodec message => setting.Message == message.Type,
            _ => false,
        };

    private bool MayBeHidden(string name) => module.Unknown.IsExcused(name, NameReach.Spec);

    private CarrierModel? Carrier(Expression? value, bool needsSettings)
    {
        if (value is null)
        {
            return null;
        }

        if (value is not MemberExpression { Target: NameExpression type, Member: var name })
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, value.Span, "Expected a frame and one of its fields, as in Block.data.");
            return null;
        }

        if (module.Types.FindMessage(type.Token)?.Model is not { } frame)
        {
            return null;
        }

        module.Index.UseField(name.Span, frame.Ref, name.Text);
        if (frame.Layout != Layout.Frame || !CanCarry(frame, name.Text))
        {
            Report(value, "A carrier is a frame's field of text, bytes or a message that is always there.");
        }
        else if (needsSettings)
        {
            CheckFilled(frame, name.Text, value);
        }

        return new CarrierModel(frame.Ref, name.Text);
    }

    private bool CanCarry(TypeModel frame, string name)
    {
        Field? carrying = frame.Fields.FirstOrDefault(field => field.Name == name);
        if (carrying is null)
        {
            return module.Symbols[frame.Ref].IsBroken && module.Unknown.IsExcused(name, NameReach.Local);
        }

        return carrying is { Presence: Presence.Required, Codec: TextCodec or MessageCodec or BrokenCodec };
    }

    private void CheckFilled(TypeModel frame, string carrying, Expression place)
    {
        IEnumerable<Field> others = frame.Fields.Where(field => field.Name != carrying && field.Presence == Presence.Required);
        if (others.FirstOrDefault(field => !HasSetting(field)) is { } unfilled)
        {
            Report(place, $"Nothing gives '{unfilled.Name}' of {frame.Ref.Name} its value. Declare a setting of that name and type.");
        }
    }

    private bool HasSetting(Field field) =>
        field.Codec is BrokenCodec
        || MayBeHidden(field.Name)
        || settings.Any(setting => setting.Name == field.Name && Fits(setting, field.Codec));

    private void Report(Expression place, string message) => module.Reporter.Report(DiagnosticKinds.BadCommand, place.Span, message);
}
