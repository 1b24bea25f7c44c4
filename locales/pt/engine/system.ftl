ranges_invalid =
    Informe no máximo { $most ->
        [one] { $most } período, que não termine antes de começar.
       *[other] { $most } períodos, sem que nenhum termine antes de começar.
    }
stage_measuring_trend = Medindo a tendência
too_many_step_edits =
    É possível adicionar ou remover no máximo { $most ->
        [one] { $most } degrau
       *[other] { $most } degraus
    }.
installed_after_record = A data de instalação, { $day }, é posterior à última leitura, de { $last }.
unknown_sample = Não há um exemplo chamado “{ $id }”.

no_rate_constant = Não é possível dar uma taxa: todas as leituras são iguais, o que não acontece em um sistema real.
no_rate_constant_output = Não é possível dar uma taxa: todas as leituras utilizáveis são iguais, o que não acontece em um sistema real.
no_rate_left_out_by_owner = Não é possível dar uma taxa: são necessários pelo menos dois anos de dados, e sobra pouco sem os dias excluídos manualmente.
no_rate_left_out_by_rules = Não é possível dar uma taxa: são necessários pelo menos dois anos de dados, e muitas destas leituras não são confiáveis. Veja os dias excluídos.
no_rate_no_output = Não é possível dar uma taxa: o histórico não mostra produção alguma.
no_rate_too_few_readings = Não é possível dar uma taxa: as leituras são poucas para distinguir a degradação das estações e de eventuais degraus.
no_rate_too_short = Ainda não é possível dar uma taxa: são necessários pelo menos dois anos de dados.
no_rate_too_sparse = Ainda não é possível dar uma taxa: são necessários pelo menos dois anos de dados, com produção na maioria dos meses.

weather_disagrees = Os dias de céu limpo e o arquivo meteorológico divergem quanto à taxa. Um sensor de irradiação pode ter perdido a calibração.
weather_disagrees_interval_wider = Os dias de céu limpo e o arquivo meteorológico divergem quanto à taxa, por isso o intervalo é mais largo. Um sensor de irradiação pode ter perdido a calibração.
weather_jump = A produção por unidade de irradiação dá um salto de cerca de { NUMBER($percent, maximumFractionDigits: 0) } % por volta de { $day }. O arquivo meteorológico pode ter mudado de fonte ou de sensor nessa data. O salto não conta como degradação.
weather_far_from_system = O arquivo meteorológico é de { NUMBER($latitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { parallel_sign }, { NUMBER($longitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { meridian_sign }, longe do local informado.
weather_unused_gaps = A taxa não usa a irradiação do arquivo meteorológico: faltam muitos dias.
weather_unused_no_narrower = A taxa não usa a irradiação do arquivo meteorológico: o intervalo é mais estreito sem ela.
weather_unused_no_sunshine = O arquivo meteorológico não traz a irradiação, por isso não permite distinguir a degradação de anos com pouco sol.
weather_unused_short_overlap = A taxa não usa o arquivo meteorológico: ele cobre menos de dois anos deste histórico.
weather_unused_too_coarse = A taxa não usa a irradiação do arquivo meteorológico: ela é mensal, e os seus dias de céu limpo dão um intervalo mais estreito sem ela. Dados meteorológicos diários ajudariam.
weather_unused_too_few_readings = A taxa não usa a irradiação do arquivo meteorológico: há poucas leituras utilizáveis para comparar com ela.
weather_unused_typical_year = O arquivo meteorológico é de um ano típico, e não dos seus dias reais, por isso a taxa não o usa.

added_step_near_another = O degrau adicionado em { $day } não é usado: está a até um mês do adicionado em { $other }.
added_step_near_end = O degrau adicionado em { $day } não é usado: precisa de um mês de produção antes e outro depois.
days_edited_by_owner = Alguns dias foram excluídos ou restaurados manualmente, o que pode alterar a taxa.
loss_unusually_fast = É raro os painéis envelhecerem tão depressa. Procure primeiro sombra crescente, sujeira ou painéis que tenham falhado um a um.
many_days_left_out = { NUMBER($percent, maximumFractionDigits: 0) } % dos dias foram excluídos.
rate_changed = A taxa mudou ao longo do histórico, por isso o resultado principal é uma média. Veja a taxa ao longo do tempo.
rate_corrected_for_clipping = O inversor atinge o limite em horas que somam { NUMBER($percent, maximumFractionDigits: 0) } % da energia de um dia de céu limpo. Isso esconde a degradação, por isso a taxa é corrigida para cima.
recent_fall = Desde cerca de { $day }, a produção está muito abaixo da tendência. É recente demais para ser um degrau, e não é degradação: verifique se há falha no sistema ou neve.
step_removed_by_owner = Um degrau foi removido manualmente. Se era real, agora conta como degradação.
step_unclear = Não está claro se a produção mudou de repente por volta de { $day }, por isso a taxa e o intervalo admitem as duas hipóteses. Se você souber, adicione ou remova esse degrau.

method_csd = Decomposição clássica
method_csd_multiplicative = Clássica, multiplicativa
method_envelope = Envoltória dos dias de céu limpo
method_envelope_weather = Envoltória dos dias de céu limpo, combinada com a irradiação
method_holt_winters = Holt-Winters
method_lls = Mínimos quadrados
method_per_sunshine = Produção por irradiação
method_seasonal = Modelo sazonal
method_seasonal_weather = Modelo sazonal, corrigido pela irradiação
method_stl = STL
method_year_on_year = Ano a ano

sample_healthy = Um sistema saudável
sample_healthy_description = Dez anos de produção diária, com perda de 0,5 % ao ano.
sample_fading = Um sistema em declínio
sample_fading_description = Sete anos de produção diária, com perda de 2 % ao ano.
sample_monthly = Totais mensais
sample_monthly_description = Seis anos de totais mensais, com perda de 0,8 % ao ano.
sample_steps = Um sistema com história
sample_steps_description = Oito anos com neve, interrupções, painéis adicionados e uma string perdida, com perda de 0,7 % ao ano.
sample_weather = Com dados meteorológicos
sample_weather_description = Cinco anos de produção e irradiação diárias, com perda de 1,2 % ao ano.
sample_malvoni = Usina de 1 MW na Índia
sample_malvoni_description = Quatro anos de taxas de desempenho, da Tabela 7 de Malvoni et al. 2020, Solar Energy.
